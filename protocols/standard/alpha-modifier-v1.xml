<?xml version="1.0" encoding="UTF-8"?>
<protocol name="alpha_modifier_v1">
  <copyright>
    Copyright © 2024 Xaver Hugl
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="wp_alpha_modifier_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_surface">
      <arg name="id" type="new_id" interface="wp_alpha_modifier_surface_v1"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <enum name="error">
      <entry name="already_constructed" value="0"/>
    </enum>
  </interface>

  <interface name="wp_alpha_modifier_surface_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="set_multiplier">
      <arg name="factor" type="uint"/>
    </request>
    <enum name="error">
      <entry name="no_surface" value="0"/>
    </enum>
  </interface>
</protocol>
