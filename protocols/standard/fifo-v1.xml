<?xml version="1.0" encoding="UTF-8"?>
<protocol name="fifo_v1">
  <copyright>
    Copyright © 2023 Valve Corporation
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="wp_fifo_manager_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_fifo">
      <arg name="id" type="new_id" interface="wp_fifo_v1"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <enum name="error">
      <entry name="already_exists" value="0"/>
    </enum>
  </interface>

  <interface name="wp_fifo_v1" version="1">
    <request name="set_barrier"/>
    <request name="wait_barrier"/>
    <request name="destroy" type="destructor"/>
    <enum name="error">
      <entry name="surface_destroyed" value="0"/>
    </enum>
  </interface>
</protocol>
