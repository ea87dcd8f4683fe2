<?xml version="1.0" encoding="UTF-8"?>
<protocol name="drm_lease_v1">
  <copyright>
    Copyright © 2018 NXP
    Copyright © 2019 Status Research &amp; Development GmbH.
    Copyright © 2021 Xaver Hugl
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="wp_drm_lease_device_v1" version="1">
    <request name="create_lease_request">
      <arg name="id" type="new_id" interface="wp_drm_lease_request_v1"/>
    </request>
    <request name="release"/>
    <event name="drm_fd">
      <arg name="fd" type="fd"/>
    </event>
    <event name="connector">
      <arg name="id" type="new_id" interface="wp_drm_lease_connector_v1"/>
    </event>
    <event name="done"/>
    <event name="released" type="destructor"/>
  </interface>

  <interface name="wp_drm_lease_connector_v1" version="1">
    <request name="destroy" type="destructor"/>
    <event name="name">
      <arg name="name" type="string"/>
    </event>
    <event name="description">
      <arg name="description" type="string"/>
    </event>
    <event name="connector_id">
      <arg name="connector_id" type="uint"/>
    </event>
    <event name="done"/>
    <event name="withdrawn"/>
  </interface>

  <interface name="wp_drm_lease_request_v1" version="1">
    <request name="request_connector">
      <arg name="connector" type="object" interface="wp_drm_lease_connector_v1"/>
    </request>
    <request name="submit" type="destructor">
      <arg name="id" type="new_id" interface="wp_drm_lease_v1"/>
    </request>
    <enum name="error">
      <entry name="wrong_device" value="0"/>
      <entry name="duplicate_connector" value="1"/>
      <entry name="empty_lease" value="2"/>
    </enum>
  </interface>

  <interface name="wp_drm_lease_v1" version="1">
    <request name="destroy" type="destructor"/>
    <event name="lease_fd">
      <arg name="leased_fd" type="fd"/>
    </event>
    <event name="finished"/>
  </interface>
</protocol>
