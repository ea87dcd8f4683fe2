<?xml version="1.0" encoding="UTF-8"?>
<protocol name="fullscreen_shell_unstable_v1">
  <copyright>
    Copyright © 2016 Yong Bakos
    Copyright © 2015 Jason Ekstrand
    Copyright © 2015 Jonas Ådahl
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zwp_fullscreen_shell_v1" version="1">
    <request name="release" type="destructor"/>
    <request name="present_surface">
      <arg name="surface" type="object" interface="wl_surface" allow-null="true"/>
      <arg name="method" type="uint" enum="present_method"/>
      <arg name="output" type="object" interface="wl_output" allow-null="true"/>
    </request>
    <request name="present_surface_for_mode">
      <arg name="surface" type="object" interface="wl_surface"/>
      <arg name="output" type="object" interface="wl_output"/>
      <arg name="framerate" type="int"/>
      <arg name="feedback" type="new_id" interface="zwp_fullscreen_shell_mode_feedback_v1"/>
    </request>
    <event name="capability">
      <arg name="capability" type="uint" enum="capability"/>
    </event>
    <enum name="capability">
      <entry name="arbitrary_modes" value="1"/>
      <entry name="cursor_plane" value="2"/>
    </enum>
    <enum name="present_method">
      <entry name="default" value="0"/>
      <entry name="center" value="1"/>
      <entry name="zoom" value="2"/>
      <entry name="zoom_crop" value="3"/>
      <entry name="stretch" value="4"/>
    </enum>
    <enum name="error">
      <entry name="invalid_method" value="0"/>
      <entry name="role" value="1"/>
    </enum>
  </interface>

  <interface name="zwp_fullscreen_shell_mode_feedback_v1" version="1">
    <event name="mode_successful" type="destructor"/>
    <event name="mode_failed" type="destructor"/>
    <event name="present_cancelled" type="destructor"/>
  </interface>
</protocol>
