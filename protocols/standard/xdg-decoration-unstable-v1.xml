<?xml version="1.0" encoding="UTF-8"?>
<protocol name="xdg_decoration_unstable_v1">
  <copyright>
    Copyright © 2018 Simon Ser
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zxdg_decoration_manager_v1" version="2">
    <request name="destroy" type="destructor"/>
    <request name="get_toplevel_decoration">
      <arg name="id" type="new_id" interface="zxdg_toplevel_decoration_v1"/>
      <arg name="toplevel" type="object" interface="xdg_toplevel"/>
    </request>
  </interface>

  <interface name="zxdg_toplevel_decoration_v1" version="2">
    <request name="destroy" type="destructor"/>
    <request name="set_mode">
      <arg name="mode" type="uint" enum="mode"/>
    </request>
    <request name="unset_mode"/>
    <event name="configure">
      <arg name="mode" type="uint" enum="mode"/>
    </event>
    <enum name="error">
      <entry name="unconfigured_buffer" value="0"/>
      <entry name="already_constructed" value="1"/>
      <entry name="orphaned" value="2"/>
      <entry name="invalid_mode" value="3"/>
    </enum>
    <enum name="mode">
      <entry name="client_side" value="1"/>
      <entry name="server_side" value="2"/>
    </enum>
  </interface>
</protocol>
