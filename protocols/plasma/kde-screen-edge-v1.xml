<?xml version="1.0" encoding="UTF-8"?>
<protocol name="kde_screen_edge_v1">
  <copyright>
    Copyright 2023 Vlad Zahorodnii
    SPDX-License-Identifier: MIT-CMU
  </copyright>

  <interface name="kde_screen_edge_manager_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_auto_hide_screen_edge">
      <arg name="id" type="new_id" interface="kde_auto_hide_screen_edge_v1"/>
      <arg name="border" type="uint" enum="border"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <enum name="error">
      <entry name="invalid_border" value="0"/>
      <entry name="invalid_role" value="1"/>
      <entry name="already_constructed" value="2"/>
    </enum>
    <enum name="border">
      <entry name="top" value="1"/>
      <entry name="bottom" value="2"/>
      <entry name="left" value="3"/>
      <entry name="right" value="4"/>
    </enum>
  </interface>

  <interface name="kde_auto_hide_screen_edge_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="deactivate"/>
    <request name="activate"/>
  </interface>
</protocol>
