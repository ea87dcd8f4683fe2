<?xml version="1.0" encoding="UTF-8"?>
<protocol name="vsync_feedback_unstable_v1">
  <copyright>
    Copyright 2016 The Chromium Authors.
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zcr_vsync_feedback_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_vsync_timing">
      <arg name="id" type="new_id" interface="zcr_vsync_timing_v1"/>
      <arg name="output" type="object" interface="wl_output" allow-null="true"/>
    </request>
  </interface>

  <interface name="zcr_vsync_timing_v1" version="1">
    <request name="destroy" type="destructor"/>
    <event name="update">
      <arg name="timebase_l" type="uint"/>
      <arg name="timebase_h" type="uint"/>
      <arg name="interval_l" type="uint"/>
      <arg name="interval_h" type="uint"/>
    </event>
  </interface>
</protocol>
