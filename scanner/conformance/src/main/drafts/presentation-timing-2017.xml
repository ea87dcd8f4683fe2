<?xml version="1.0" encoding="UTF-8"?>
<protocol name="presentation_time">
  <copyright>
    Copyright © 2013-2014 Collabora, Ltd.
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="wp_presentation" version="2">
    <request name="destroy" type="destructor"/>
    <request name="feedback">
      <arg name="surface" type="object" interface="wl_surface"/>
      <arg name="callback" type="new_id" interface="wp_presentation_feedback"/>
    </request>
    <request name="timing" since="2">
      <arg name="output" type="object" interface="wl_output"/>
      <arg name="id" type="new_id" interface="wp_presentation_timing"/>
    </request>
    <event name="clock_id">
      <arg name="clk_id" type="uint"/>
    </event>
    <enum name="error">
      <entry name="invalid_timestamp" value="0"/>
      <entry name="invalid_flag" value="1"/>
    </enum>
  </interface>

  <interface name="wp_presentation_feedback" version="1">
    <event name="sync_output">
      <arg name="output" type="object" interface="wl_output"/>
    </event>
    <event name="presented" type="destructor">
      <arg name="tv_sec_hi" type="uint"/>
      <arg name="tv_sec_lo" type="uint"/>
      <arg name="tv_nsec" type="uint"/>
      <arg name="refresh" type="uint"/>
      <arg name="seq_hi" type="uint"/>
      <arg name="seq_lo" type="uint"/>
      <arg name="flags" type="uint" enum="kind"/>
    </event>
    <event name="discarded" type="destructor"/>
    <enum name="kind" bitfield="true">
      <entry name="vsync" value="0x1"/>
      <entry name="hw_clock" value="0x2"/>
      <entry name="hw_completion" value="0x4"/>
      <entry name="zero_copy" value="0x8"/>
    </enum>
  </interface>

  <interface name="wp_presentation_timing" version="1">
    <request name="destroy" type="destructor"/>
    <event name="updated">
      <arg name="timebase_tv_sec_hi" type="uint"/>
      <arg name="timebase_tv_sec_low" type="uint"/>
      <arg name="timebase_tv_nsec" type="uint"/>
      <arg name="interval" type="uint"/>
    </event>
  </interface>
</protocol>
