<?xml version="1.0" encoding="UTF-8"?>
<protocol name="gaming_input_unstable_v1">
  <copyright>
    Copyright 2016 The Chromium Authors.
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zcr_gaming_input_v1" version="1">
    <request name="get_gaming_seat">
      <arg name="gaming_seat" type="new_id" interface="zcr_gaming_seat_v1"/>
      <arg name="seat" type="object" interface="wl_seat"/>
    </request>
    <request name="destroy" type="destructor"/>
  </interface>

  <interface name="zcr_gaming_seat_v1" version="1">
    <request name="destroy" type="destructor"/>
    <event name="gamepad_added">
      <arg name="gamepad" type="new_id" interface="zcr_gamepad_v1"/>
    </event>
  </interface>

  <interface name="zcr_gamepad_v1" version="1">
    <request name="destroy" type="destructor"/>
    <event name="removed"/>
    <event name="axis">
      <arg name="time" type="uint"/>
      <arg name="axis" type="uint"/>
      <arg name="value" type="fixed"/>
    </event>
    <event name="button">
      <arg name="time" type="uint"/>
      <arg name="button" type="uint"/>
      <arg name="state" type="uint" enum="button_state"/>
      <arg name="analog" type="fixed"/>
    </event>
    <event name="frame">
      <arg name="time" type="uint"/>
    </event>
    <enum name="button_state">
      <entry name="released" value="0"/>
      <entry name="pressed" value="1"/>
    </enum>
  </interface>
</protocol>
