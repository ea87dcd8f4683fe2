<?xml version="1.0" encoding="UTF-8"?>
<protocol name="weston_output_capture">
  <copyright>
    Copyright 2020, 2022 Collabora, Ltd.
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="weston_capture_v1" version="2">
    <request name="destroy" type="destructor"/>
    <request name="create">
      <arg name="output" type="object" interface="wl_output"/>
      <arg name="source" type="uint" enum="source"/>
      <arg name="capture_source_new_id" type="new_id" interface="weston_capture_source_v1"/>
    </request>
    <enum name="error">
      <entry name="invalid_source" value="0"/>
    </enum>
    <enum name="source">
      <entry name="writeback" value="0"/>
      <entry name="framebuffer" value="1"/>
      <entry name="full_framebuffer" value="2"/>
      <entry name="blending" value="3"/>
    </enum>
  </interface>

  <interface name="weston_capture_source_v1" version="2">
    <request name="destroy" type="destructor"/>
    <request name="capture">
      <arg name="buffer" type="object" interface="wl_buffer"/>
    </request>
    <event name="format">
      <arg name="drm_format" type="uint"/>
    </event>
    <event name="size">
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </event>
    <event name="complete"/>
    <event name="retry"/>
    <event name="failed">
      <arg name="msg" type="string" allow-null="true"/>
    </event>
    <event name="formats_done" since="2"/>
    <enum name="error">
      <entry name="bad_buffer" value="0"/>
      <entry name="sequence" value="1"/>
    </enum>
  </interface>
</protocol>
