<?xml version="1.0" encoding="UTF-8"?>
<protocol name="weston_content_protection">
  <copyright>
    Copyright 2016 The Chromium Authors.
    Copyright 2018-2019 Collabora, Ltd.
    Copyright © 2018-2019 Intel Corporation.
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="weston_content_protection" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_protection">
      <arg name="id" type="new_id" interface="weston_protected_surface"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <enum name="error">
      <entry name="surface_exists" value="0"/>
    </enum>
  </interface>

  <interface name="weston_protected_surface" version="1">
    <request name="destroy" type="destructor"/>
    <request name="set_type">
      <arg name="type" type="uint" enum="type"/>
    </request>
    <request name="enforce"/>
    <request name="relax"/>
    <event name="status">
      <arg name="type" type="uint" enum="type"/>
    </event>
    <enum name="error">
      <entry name="invalid_type" value="0"/>
    </enum>
    <enum name="type">
      <entry name="unprotected" value="0"/>
      <entry name="hdcp_0" value="1"/>
      <entry name="hdcp_1" value="2"/>
    </enum>
  </interface>
</protocol>
