<?xml version="1.0" encoding="UTF-8"?>
<protocol name="zkde_screencast_unstable_v1">
  <copyright>
    Copyright 2020-2021 Aleix Pol Gonzalez &lt;aleixpol@kde.org&gt;
    SPDX-License-Identifier: LGPL-2.1-or-later
  </copyright>

  <interface name="zkde_screencast_unstable_v1" version="6">
    <request name="stream_output">
      <arg name="stream" type="new_id" interface="zkde_screencast_stream_unstable_v1"/>
      <arg name="output" type="object" interface="wl_output"/>
      <arg name="pointer" type="uint"/>
    </request>
    <request name="stream_window">
      <arg name="stream" type="new_id" interface="zkde_screencast_stream_unstable_v1"/>
      <arg name="window_uuid" type="string"/>
      <arg name="pointer" type="uint"/>
    </request>
    <request name="destroy" type="destructor"/>
    <request name="stream_virtual_output" since="2">
      <arg name="stream" type="new_id" interface="zkde_screencast_stream_unstable_v1"/>
      <arg name="name" type="string"/>
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
      <arg name="scale" type="fixed"/>
      <arg name="pointer" type="uint"/>
    </request>
    <request name="stream_region" since="3">
      <arg name="stream" type="new_id" interface="zkde_screencast_stream_unstable_v1"/>
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
      <arg name="width" type="uint"/>
      <arg name="height" type="uint"/>
      <arg name="scale" type="fixed"/>
      <arg name="pointer" type="uint"/>
    </request>
    <request name="stream_virtual_output_with_description" since="4">
      <arg name="stream" type="new_id" interface="zkde_screencast_stream_unstable_v1"/>
      <arg name="name" type="string"/>
      <arg name="description" type="string"/>
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
      <arg name="scale" type="fixed"/>
      <arg name="pointer" type="uint"/>
    </request>
    <enum name="pointer">
      <entry name="hidden" value="1"/>
      <entry name="embedded" value="2"/>
      <entry name="metadata" value="4"/>
    </enum>
  </interface>

  <interface name="zkde_screencast_stream_unstable_v1" version="6">
    <request name="close" type="destructor"/>
    <event name="closed"/>
    <event name="created" deprecated-since="6">
      <arg name="node" type="uint"/>
    </event>
    <event name="failed">
      <arg name="error" type="string"/>
    </event>
    <event name="serial" since="6">
      <arg name="object_serial_hi" type="uint"/>
      <arg name="object_serial_low" type="uint"/>
    </event>
  </interface>
</protocol>
