<?xml version="1.0" encoding="UTF-8"?>
<protocol name="xdg_toplevel_drag_v1">
  <copyright>
    Copyright 2023 David Redondo
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="xdg_toplevel_drag_manager_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_xdg_toplevel_drag">
      <arg name="id" type="new_id" interface="xdg_toplevel_drag_v1"/>
      <arg name="data_source" type="object" interface="wl_data_source"/>
    </request>
    <enum name="error">
      <entry name="invalid_source" value="0"/>
    </enum>
  </interface>

  <interface name="xdg_toplevel_drag_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="attach">
      <arg name="toplevel" type="object" interface="xdg_toplevel"/>
      <arg name="x_offset" type="int"/>
      <arg name="y_offset" type="int"/>
    </request>
    <enum name="error">
      <entry name="toplevel_attached" value="0"/>
      <entry name="ongoing_drag" value="1"/>
    </enum>
  </interface>
</protocol>
