<?xml version="1.0" encoding="UTF-8"?>
<protocol name="wlr_export_dmabuf_unstable_v1">
  <copyright>
    Copyright © 2018 Rostislav Pehlivanov
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zwlr_export_dmabuf_manager_v1" version="1">
    <request name="capture_output">
      <arg name="frame" type="new_id" interface="zwlr_export_dmabuf_frame_v1"/>
      <arg name="overlay_cursor" type="int"/>
      <arg name="output" type="object" interface="wl_output"/>
    </request>
    <request name="destroy" type="destructor"/>
  </interface>

  <interface name="zwlr_export_dmabuf_frame_v1" version="1">
    <request name="destroy" type="destructor"/>
    <event name="frame">
      <arg name="width" type="uint"/>
      <arg name="height" type="uint"/>
      <arg name="offset_x" type="uint"/>
      <arg name="offset_y" type="uint"/>
      <arg name="buffer_flags" type="uint"/>
      <arg name="flags" type="uint" enum="flags"/>
      <arg name="format" type="uint"/>
      <arg name="mod_high" type="uint"/>
      <arg name="mod_low" type="uint"/>
      <arg name="num_objects" type="uint"/>
    </event>
    <event name="object">
      <arg name="index" type="uint"/>
      <arg name="fd" type="fd"/>
      <arg name="size" type="uint"/>
      <arg name="offset" type="uint"/>
      <arg name="stride" type="uint"/>
      <arg name="plane_index" type="uint"/>
    </event>
    <event name="ready">
      <arg name="tv_sec_hi" type="uint"/>
      <arg name="tv_sec_lo" type="uint"/>
      <arg name="tv_nsec" type="uint"/>
    </event>
    <event name="cancel">
      <arg name="reason" type="uint" enum="cancel_reason"/>
    </event>
    <enum name="flags">
      <entry name="transient" value="0x1"/>
    </enum>
    <enum name="cancel_reason">
      <entry name="temporary" value="0"/>
      <entry name="permanent" value="1"/>
      <entry name="resizing" value="2"/>
    </enum>
  </interface>
</protocol>
