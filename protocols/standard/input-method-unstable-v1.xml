<?xml version="1.0" encoding="UTF-8"?>
<protocol name="input_method_unstable_v1">
  <copyright>
    Copyright © 2012, 2013 Intel Corporation
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zwp_input_method_context_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="commit_string">
      <arg name="serial" type="uint"/>
      <arg name="text" type="string"/>
    </request>
    <request name="preedit_string">
      <arg name="serial" type="uint"/>
      <arg name="text" type="string"/>
      <arg name="commit" type="string"/>
    </request>
    <request name="preedit_styling">
      <arg name="index" type="uint"/>
      <arg name="length" type="uint"/>
      <arg name="style" type="uint"/>
    </request>
    <request name="preedit_cursor">
      <arg name="index" type="int"/>
    </request>
    <request name="delete_surrounding_text">
      <arg name="index" type="int"/>
      <arg name="length" type="uint"/>
    </request>
    <request name="cursor_position">
      <arg name="index" type="int"/>
      <arg name="anchor" type="int"/>
    </request>
    <request name="modifiers_map">
      <arg name="map" type="array">
        <?waylark array-of string?>
      </arg>
    </request>
    <request name="keysym">
      <arg name="serial" type="uint"/>
      <arg name="time" type="uint"/>
      <arg name="sym" type="uint"/>
      <arg name="state" type="uint"/>
      <arg name="modifiers" type="uint"/>
    </request>
    <request name="grab_keyboard">
      <arg name="keyboard" type="new_id" interface="wl_keyboard"/>
    </request>
    <request name="key">
      <arg name="serial" type="uint"/>
      <arg name="time" type="uint"/>
      <arg name="key" type="uint"/>
      <arg name="state" type="uint"/>
    </request>
    <request name="modifiers">
      <arg name="serial" type="uint"/>
      <arg name="mods_depressed" type="uint"/>
      <arg name="mods_latched" type="uint"/>
      <arg name="mods_locked" type="uint"/>
      <arg name="group" type="uint"/>
    </request>
    <request name="language">
      <arg name="serial" type="uint"/>
      <arg name="language" type="string"/>
    </request>
    <request name="text_direction">
      <arg name="serial" type="uint"/>
      <arg name="direction" type="uint"/>
    </request>
    <event name="surrounding_text">
      <arg name="text" type="string"/>
      <arg name="cursor" type="uint"/>
      <arg name="anchor" type="uint"/>
    </event>
    <event name="reset"/>
    <event name="content_type">
      <arg name="hint" type="uint"/>
      <arg name="purpose" type="uint"/>
    </event>
    <event name="invoke_action">
      <arg name="button" type="uint"/>
      <arg name="index" type="uint"/>
    </event>
    <event name="commit_state">
      <arg name="serial" type="uint"/>
    </event>
    <event name="preferred_language">
      <arg name="language" type="string"/>
    </event>
  </interface>

  <interface name="zwp_input_method_v1" version="1">
    <event name="activate">
      <arg name="id" type="new_id" interface="zwp_input_method_context_v1"/>
    </event>
    <event name="deactivate">
      <arg name="context" type="object" interface="zwp_input_method_context_v1"/>
    </event>
  </interface>

  <interface name="zwp_input_panel_v1" version="1">
    <request name="get_input_panel_surface">
      <arg name="id" type="new_id" interface="zwp_input_panel_surface_v1"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
  </interface>

  <interface name="zwp_input_panel_surface_v1" version="1">
    <request name="set_toplevel">
      <arg name="output" type="object" interface="wl_output"/>
      <arg name="position" type="uint"/>
    </request>
    <request name="set_overlay_panel"/>
    <enum name="position">
      <entry name="center_bottom" value="0"/>
    </enum>
  </interface>
</protocol>
