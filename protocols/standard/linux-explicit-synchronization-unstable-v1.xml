<?xml version="1.0" encoding="UTF-8"?>
<protocol name="zwp_linux_explicit_synchronization_unstable_v1">
  <copyright>
    Copyright 2016 The Chromium Authors.
    Copyright 2017 Intel Corporation
    Copyright 2018 Collabora, Ltd
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zwp_linux_explicit_synchronization_v1" version="2">
    <request name="destroy" type="destructor"/>
    <request name="get_synchronization">
      <arg name="id" type="new_id" interface="zwp_linux_surface_synchronization_v1"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <enum name="error">
      <entry name="synchronization_exists" value="0"/>
    </enum>
  </interface>

  <interface name="zwp_linux_surface_synchronization_v1" version="2">
    <request name="destroy" type="destructor"/>
    <request name="set_acquire_fence">
      <arg name="fd" type="fd"/>
    </request>
    <request name="get_release">
      <arg name="release" type="new_id" interface="zwp_linux_buffer_release_v1"/>
    </request>
    <enum name="error">
      <entry name="invalid_fence" value="0"/>
      <entry name="duplicate_fence" value="1"/>
      <entry name="duplicate_release" value="2"/>
      <entry name="no_surface" value="3"/>
      <entry name="unsupported_buffer" value="4"/>
      <entry name="no_buffer" value="5"/>
    </enum>
  </interface>

  <interface name="zwp_linux_buffer_release_v1" version="1">
    <event name="fenced_release" type="destructor">
      <arg name="fence" type="fd"/>
    </event>
    <event name="immediate_release" type="destructor"/>
  </interface>
</protocol>
