<?xml version="1.0" encoding="UTF-8"?>
<protocol name="gaming_input_unstable_v2">
  <copyright>
    Copyright 2016 The Chromium Authors
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zcr_gaming_input_v2" version="3">
    <request name="get_gaming_seat">
      <arg name="gaming_seat" type="new_id" interface="zcr_gaming_seat_v2"/>
      <arg name="seat" type="object" interface="wl_seat"/>
    </request>
    <request name="destroy" type="destructor"/>
  </interface>

  <interface name="zcr_gaming_seat_v2" version="1">
    <request name="destroy" type="destructor"/>
    <event name="gamepad_added">
      <arg name="gamepad" type="new_id" interface="zcr_gamepad_v2"/>
    </event>
    <event name="gamepad_added_with_device_info">
      <arg name="gamepad" type="new_id" interface="zcr_gamepad_v2"/>
      <arg name="name" type="string"/>
      <arg name="bus" type="uint" enum="bus_type"/>
      <arg name="vendor_id" type="uint"/>
      <arg name="product_id" type="uint"/>
      <arg name="version" type="uint"/>
    </event>
    <enum name="bus_type">
      <entry name="usb" value="0"/>
      <entry name="bluetooth" value="1"/>
    </enum>
  </interface>

  <interface name="zcr_gamepad_v2" version="3">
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
    <event name="axis_added">
      <arg name="index" type="uint"/>
      <arg name="min_value" type="int"/>
      <arg name="max_value" type="int"/>
      <arg name="flat" type="int"/>
      <arg name="fuzz" type="int"/>
      <arg name="resolution" type="int"/>
    </event>
    <event name="activated"/>
    <event name="vibrator_added" since="2">
      <arg name="vibrator" type="new_id" interface="zcr_gamepad_vibrator_v2"/>
    </event>
    <event name="supported_key_bits" since="3">
      <arg name="key_bits" type="array">
        <?waylark array-of uint64?>
      </arg>
    </event>
    <enum name="button_state">
      <entry name="released" value="0"/>
      <entry name="pressed" value="1"/>
    </enum>
  </interface>

  <interface name="zcr_gamepad_vibrator_v2" version="2">
    <request name="vibrate" since="2">
      <arg name="timings" type="array">
        <?waylark array-of int64?>
      </arg>
      <arg name="amplitudes" type="array">
        <?waylark array-of uint8?>
      </arg>
      <arg name="repeat" type="int"/>
    </request>
    <request name="cancel_vibration" since="2"/>
    <request name="destroy" type="destructor" since="2"/>
  </interface>
</protocol>
