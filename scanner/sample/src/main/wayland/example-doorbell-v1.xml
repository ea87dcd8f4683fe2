<?xml version="1.0" encoding="UTF-8"?>
<protocol name="example_doorbell_v1">
  <copyright>
    Copyright 2026 The Waylark authors
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="example_doorbell_v1" version="1">
    <description summary="a way to call for the user"/>

    <request name="destroy" type="destructor"/>

    <request name="ring">
      <description summary="call for the user"/>
      <arg name="window" type="object" interface="xdg_toplevel" allow-null="true" summary="who is calling"/>
      <arg name="tune" type="uint" enum="tune"/>
    </request>

    <event name="answered">
      <description summary="the user came"/>
      <arg name="reply" type="string"/>
    </event>

    <enum name="tune">
      <entry name="buzz" value="0"/>
      <entry name="chime" value="1"/>
    </enum>
  </interface>
</protocol>
