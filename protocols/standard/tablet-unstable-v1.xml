<?xml version="1.0" encoding="UTF-8"?>
<protocol name="tablet_unstable_v1">
  <copyright>
    Copyright 2014 © Stephen &quot;Lyude&quot; Chandler Paul
    Copyright 2015-2016 © Red Hat, Inc.
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zwp_tablet_manager_v1" version="1">
    <request name="get_tablet_seat">
      <arg name="tablet_seat" type="new_id" interface="zwp_tablet_seat_v1"/>
      <arg name="seat" type="object" interface="wl_seat"/>
    </request>
    <request name="destroy" type="destructor"/>
  </interface>

  <interface name="zwp_tablet_seat_v1" version="1">
    <request name="destroy" type="destructor"/>
    <event name="tablet_added">
      <arg name="id" type="new_id" interface="zwp_tablet_v1"/>
    </event>
    <event name="tool_added">
      <arg name="id" type="new_id" interface="zwp_tablet_tool_v1"/>
    </event>
  </interface>

  <interface name="zwp_tablet_tool_v1" version="1">
    <request name="set_cursor">
      <arg name="serial" type="uint"/>
      <arg name="surface" type="object" interface="wl_surface" allow-null="true"/>
      <arg name="hotspot_x" type="int"/>
      <arg name="hotspot_y" type="int"/>
    </request>
    <request name="destroy" type="destructor"/>
    <event name="type">
      <arg name="tool_type" type="uint" enum="type"/>
    </event>
    <event name="hardware_serial">
      <arg name="hardware_serial_hi" type="uint"/>
      <arg name="hardware_serial_lo" type="uint"/>
    </event>
    <event name="hardware_id_wacom">
      <arg name="hardware_id_hi" type="uint"/>
      <arg name="hardware_id_lo" type="uint"/>
    </event>
    <event name="capability">
      <arg name="capability" type="uint" enum="capability"/>
    </event>
    <event name="done"/>
    <event name="removed"/>
    <event name="proximity_in">
      <arg name="serial" type="uint"/>
      <arg name="tablet" type="object" interface="zwp_tablet_v1"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </event>
    <event name="proximity_out"/>
    <event name="down">
      <arg name="serial" type="uint"/>
    </event>
    <event name="up"/>
    <event name="motion">
      <arg name="x" type="fixed"/>
      <arg name="y" type="fixed"/>
    </event>
    <event name="pressure">
      <arg name="pressure" type="uint"/>
    </event>
    <event name="distance">
      <arg name="distance" type="uint"/>
    </event>
    <event name="tilt">
      <arg name="tilt_x" type="int"/>
      <arg name="tilt_y" type="int"/>
    </event>
    <event name="rotation">
      <arg name="degrees" type="int"/>
    </event>
    <event name="slider">
      <arg name="position" type="int"/>
    </event>
    <event name="wheel">
      <arg name="degrees" type="int"/>
      <arg name="clicks" type="int"/>
    </event>
    <event name="button">
      <arg name="serial" type="uint"/>
      <arg name="button" type="uint"/>
      <arg name="state" type="uint" enum="button_state"/>
    </event>
    <event name="frame">
      <arg name="time" type="uint"/>
    </event>
    <enum name="type">
      <entry name="pen" value="0x140"/>
      <entry name="eraser" value="0x141"/>
      <entry name="brush" value="0x142"/>
      <entry name="pencil" value="0x143"/>
      <entry name="airbrush" value="0x144"/>
      <entry name="finger" value="0x145"/>
      <entry name="mouse" value="0x146"/>
      <entry name="lens" value="0x147"/>
    </enum>
    <enum name="capability">
      <entry name="tilt" value="1"/>
      <entry name="pressure" value="2"/>
      <entry name="distance" value="3"/>
      <entry name="rotation" value="4"/>
      <entry name="slider" value="5"/>
      <entry name="wheel" value="6"/>
    </enum>
    <enum name="button_state">
      <entry name="released" value="0"/>
      <entry name="pressed" value="1"/>
    </enum>
    <enum name="error">
      <entry name="role" value="0"/>
    </enum>
  </interface>

  <interface name="zwp_tablet_v1" version="1">
    <request name="destroy" type="destructor"/>
    <event name="name">
      <arg name="name" type="string"/>
    </event>
    <event name="id">
      <arg name="vid" type="uint"/>
      <arg name="pid" type="uint"/>
    </event>
    <event name="path">
      <arg name="path" type="string"/>
    </event>
    <event name="done"/>
    <event name="removed"/>
  </interface>
</protocol>
