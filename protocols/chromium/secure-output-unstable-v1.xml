<?xml version="1.0" encoding="UTF-8"?>
<protocol name="secure_output_unstable_v1">
  <copyright>
    Copyright 2016 The Chromium Authors.
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zcr_secure_output_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_security">
      <arg name="id" type="new_id" interface="zcr_security_v1"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <enum name="error">
      <entry name="security_exists" value="0"/>
    </enum>
  </interface>

  <interface name="zcr_security_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="only_visible_on_secure_output"/>
  </interface>
</protocol>
