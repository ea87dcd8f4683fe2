<?xml version="1.0" encoding="UTF-8"?>
<protocol name="xwayland_shell_v1">
  <copyright>
    Copyright © 2022 Joshua Ashton
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="xwayland_shell_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_xwayland_surface">
      <arg name="id" type="new_id" interface="xwayland_surface_v1"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <enum name="error">
      <entry name="role" value="0"/>
    </enum>
  </interface>

  <interface name="xwayland_surface_v1" version="1">
    <request name="set_serial">
      <arg name="serial_lo" type="uint"/>
      <arg name="serial_hi" type="uint"/>
    </request>
    <request name="destroy" type="destructor"/>
    <enum name="error">
      <entry name="already_associated" value="0"/>
      <entry name="invalid_serial" value="1"/>
    </enum>
  </interface>
</protocol>
