<?xml version="1.0" encoding="UTF-8"?>
<protocol name="fractional_scale_v1">
  <copyright>
    Copyright © 2022 Kenny Levinsen
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="wp_fractional_scale_manager_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_fractional_scale">
      <arg name="id" type="new_id" interface="wp_fractional_scale_v1"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <enum name="error">
      <entry name="fractional_scale_exists" value="0"/>
    </enum>
  </interface>

  <interface name="wp_fractional_scale_v1" version="1">
    <request name="destroy" type="destructor"/>
    <event name="preferred_scale">
      <arg name="scale" type="uint"/>
    </event>
  </interface>
</protocol>
