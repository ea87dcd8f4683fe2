<?xml version="1.0" encoding="UTF-8"?>
<protocol name="tearing_control_v1">
  <copyright>
    Copyright © 2021 Xaver Hugl
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="wp_tearing_control_manager_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_tearing_control">
      <arg name="id" type="new_id" interface="wp_tearing_control_v1"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <enum name="error">
      <entry name="tearing_control_exists" value="0"/>
    </enum>
  </interface>

  <interface name="wp_tearing_control_v1" version="1">
    <request name="set_presentation_hint">
      <arg name="hint" type="uint" enum="presentation_hint"/>
    </request>
    <request name="destroy" type="destructor"/>
    <enum name="presentation_hint">
      <entry name="vsync" value="0"/>
      <entry name="async" value="1"/>
    </enum>
  </interface>
</protocol>
