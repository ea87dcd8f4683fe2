<?xml version="1.0" encoding="UTF-8"?>
<protocol name="xdg_shell_unstable_v6">
  <copyright>
    Copyright © 2008-2013 Kristian Høgsberg
    Copyright © 2013 Rafael Antognolli
    Copyright © 2013 Jasper St. Pierre
    Copyright © 2010-2013 Intel Corporation
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zxdg_shell_v6" version="1">
    <request name="destroy" type="destructor"/>
    <request name="create_positioner">
      <arg name="id" type="new_id" interface="zxdg_positioner_v6"/>
    </request>
    <request name="get_xdg_surface">
      <arg name="id" type="new_id" interface="zxdg_surface_v6"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <request name="pong">
      <arg name="serial" type="uint"/>
    </request>
    <event name="ping">
      <arg name="serial" type="uint"/>
    </event>
    <enum name="error">
      <entry name="role" value="0"/>
      <entry name="defunct_surfaces" value="1"/>
      <entry name="not_the_topmost_popup" value="2"/>
      <entry name="invalid_popup_parent" value="3"/>
      <entry name="invalid_surface_state" value="4"/>
      <entry name="invalid_positioner" value="5"/>
    </enum>
  </interface>

  <interface name="zxdg_positioner_v6" version="1">
    <request name="destroy" type="destructor"/>
    <request name="set_size">
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </request>
    <request name="set_anchor_rect">
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </request>
    <request name="set_anchor">
      <arg name="anchor" type="uint" enum="anchor"/>
    </request>
    <request name="set_gravity">
      <arg name="gravity" type="uint" enum="gravity"/>
    </request>
    <request name="set_constraint_adjustment">
      <arg name="constraint_adjustment" type="uint"/>
    </request>
    <request name="set_offset">
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
    </request>
    <enum name="error">
      <entry name="invalid_input" value="0"/>
    </enum>
    <enum name="anchor" bitfield="true">
      <entry name="none" value="0"/>
      <entry name="top" value="1"/>
      <entry name="bottom" value="2"/>
      <entry name="left" value="4"/>
      <entry name="right" value="8"/>
    </enum>
    <enum name="gravity" bitfield="true">
      <entry name="none" value="0"/>
      <entry name="top" value="1"/>
      <entry name="bottom" value="2"/>
      <entry name="left" value="4"/>
      <entry name="right" value="8"/>
    </enum>
    <enum name="constraint_adjustment" bitfield="true">
      <entry name="none" value="0"/>
      <entry name="slide_x" value="1"/>
      <entry name="slide_y" value="2"/>
      <entry name="flip_x" value="4"/>
      <entry name="flip_y" value="8"/>
      <entry name="resize_x" value="16"/>
      <entry name="resize_y" value="32"/>
    </enum>
  </interface>

  <interface name="zxdg_surface_v6" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_toplevel">
      <arg name="id" type="new_id" interface="zxdg_toplevel_v6"/>
    </request>
    <request name="get_popup">
      <arg name="id" type="new_id" interface="zxdg_popup_v6"/>
      <arg name="parent" type="object" interface="zxdg_surface_v6"/>
      <arg name="positioner" type="object" interface="zxdg_positioner_v6"/>
    </request>
    <request name="set_window_geometry">
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </request>
    <request name="ack_configure">
      <arg name="serial" type="uint"/>
    </request>
    <event name="configure">
      <arg name="serial" type="uint"/>
    </event>
    <enum name="error">
      <entry name="not_constructed" value="1"/>
      <entry name="already_constructed" value="2"/>
      <entry name="unconfigured_buffer" value="3"/>
    </enum>
  </interface>

  <interface name="zxdg_toplevel_v6" version="1">
    <request name="destroy" type="destructor"/>
    <request name="set_parent">
      <arg name="parent" type="object" interface="zxdg_toplevel_v6" allow-null="true"/>
    </request>
    <request name="set_title">
      <arg name="title" type="string"/>
    </request>
    <request name="set_app_id">
      <arg name="app_id" type="string"/>
    </request>
    <request name="show_window_menu">
      <arg name="seat" type="object" interface="wl_seat"/>
      <arg name="serial" type="uint"/>
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
    </request>
    <request name="move">
      <arg name="seat" type="object" interface="wl_seat"/>
      <arg name="serial" type="uint"/>
    </request>
    <request name="resize">
      <arg name="seat" type="object" interface="wl_seat"/>
      <arg name="serial" type="uint"/>
      <arg name="edges" type="uint"/>
    </request>
    <request name="set_max_size">
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </request>
    <request name="set_min_size">
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </request>
    <request name="set_maximized"/>
    <request name="unset_maximized"/>
    <request name="set_fullscreen">
      <arg name="output" type="object" interface="wl_output" allow-null="true"/>
    </request>
    <request name="unset_fullscreen"/>
    <request name="set_minimized"/>
    <event name="configure">
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
      <arg name="states" type="array">
        <?waylark array-of uint32 state?>
      </arg>
    </event>
    <event name="close"/>
    <enum name="resize_edge">
      <entry name="none" value="0"/>
      <entry name="top" value="1"/>
      <entry name="bottom" value="2"/>
      <entry name="left" value="4"/>
      <entry name="top_left" value="5"/>
      <entry name="bottom_left" value="6"/>
      <entry name="right" value="8"/>
      <entry name="top_right" value="9"/>
      <entry name="bottom_right" value="10"/>
    </enum>
    <enum name="state">
      <entry name="maximized" value="1"/>
      <entry name="fullscreen" value="2"/>
      <entry name="resizing" value="3"/>
      <entry name="activated" value="4"/>
    </enum>
  </interface>

  <interface name="zxdg_popup_v6" version="1">
    <request name="destroy" type="destructor"/>
    <request name="grab">
      <arg name="seat" type="object" interface="wl_seat"/>
      <arg name="serial" type="uint"/>
    </request>
    <event name="configure">
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </event>
    <event name="popup_done"/>
    <enum name="error">
      <entry name="invalid_grab" value="0"/>
    </enum>
  </interface>
</protocol>
