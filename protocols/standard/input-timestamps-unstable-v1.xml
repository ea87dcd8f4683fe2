<?xml version="1.0" encoding="UTF-8"?>
<protocol name="input_timestamps_unstable_v1">
  <copyright>
    Copyright © 2017 Collabora, Ltd.
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zwp_input_timestamps_manager_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_keyboard_timestamps">
      <arg name="id" type="new_id" interface="zwp_input_timestamps_v1"/>
      <arg name="keyboard" type="object" interface="wl_keyboard"/>
    </request>
    <request name="get_pointer_timestamps">
      <arg name="id" type="new_id" interface="zwp_input_timestamps_v1"/>
      <arg name="pointer" type="object" interface="wl_pointer"/>
    </request>
    <request name="get_touch_timestamps">
      <arg name="id" type="new_id" interface="zwp_input_timestamps_v1"/>
      <arg name="touch" type="object" interface="wl_touch"/>
    </request>
  </interface>

  <interface name="zwp_input_timestamps_v1" version="1">
    <request name="destroy" type="destructor"/>
    <event name="timestamp">
      <arg name="tv_sec_hi" type="uint"/>
      <arg name="tv_sec_lo" type="uint"/>
      <arg name="tv_nsec" type="uint"/>
    </event>
  </interface>
</protocol>
