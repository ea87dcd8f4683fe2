<?xml version="1.0" encoding="UTF-8"?>
<protocol name="lamp_unstable_v2">
  <copyright>
    Copyright © 2026 The Waylark authors
    SPDX-License-Identifier: MIT
  </copyright>

  <description summary="lamps behind a screen">
    A made-up protocol that has one of everything. A client takes these steps:
    - bind ex_lamp_manager, and
    - call ex_lamp_manager.get_lamp for each output
      that it wants to light.
  </description>

  <interface name="ex_lamp_manager" version="3">
    <description summary="hands out lamps">
      Each ex_lamp lights one wl_output, up to 90° from its centre.
    </description>

    <request name="destroy" type="destructor"/>

    <request name="get_lamp">
      <description summary="light an output"/>
      <arg name="output" type="object" interface="wl_output" summary="the output to light"/>
      <arg name="id" type="new_id" interface="ex_lamp"/>
      <arg name="popup" type="object" interface="xdg_popup" allow-null="true"/>
    </request>

    <request name="import" since="2" deprecated-since="3">
      <arg name="handle" type="string" allow-null="true"/>
      <arg name="id" type="new_id"/>
    </request>

    <enum name="error">
      <entry name="dark" value="0" summary="the output has no lamp"/>
    </enum>
  </interface>

  <interface name="ex_lamp" version="3">
    <request name="set_pattern">
      <description summary="choose what the lamp shows">
        The table has a row for each step:

          red    green   blue
          0-255  0-255   0-255
      </description>
      <arg name="colors" type="uint" enum="color"/>
      <arg name="turn" type="int" enum="wl_output.transform"/>
      <arg name="brightness" type="fixed"/>
      <arg name="steps" type="array"><?waylark array-of uint16?></arg>
      <arg name="table" type="fd"/>
    </request>

    <event name="color">
      <arg name="color" type="uint" enum="color"/>
      <arg name="class" type="string"/>
      <arg name="recent" type="array"><?waylark array-of uint32 color?></arg>
    </event>

    <event name="burnt_out" type="destructor" since="2">
      <arg name="spare" type="new_id" interface="ex_lamp"/>
      <arg name="fuse" type="object" interface="ex_fuse"/>
    </event>

    <enum name="color" bitfield="true">
      <entry name="red" value="0x1"/>
      <entry name="2700k" value="1 &lt;&lt; 4" since="2" deprecated-since="3" summary="warm white"/>
    </enum>
  </interface>
</protocol>
