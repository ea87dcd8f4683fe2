<?xml version="1.0" encoding="UTF-8"?>
<protocol name="input_method_unstable_v2">
  <copyright>
    Copyright © 2008-2011 Kristian Høgsberg
    Copyright © 2010-2011 Intel Corporation
    Copyright © 2012-2013 Collabora, Ltd.
    Copyright © 2012, 2013 Intel Corporation
    Copyright © 2015, 2016 Jan Arne Petersen
    Copyright © 2017, 2018 Red Hat, Inc.
    Copyright © 2018 Purism SPC
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zwp_input_method_v2" version="1">
    <request name="commit_string">
      <arg name="text" type="string"/>
    </request>
    <request name="set_preedit_string">
      <arg name="text" type="string"/>
      <arg name="cursor_begin" type="int"/>
      <arg name="cursor_end" type="int"/>
    </request>
    <request name="delete_surrounding_text">
      <arg name="before_length" type="uint"/>
      <arg name="after_length" type="uint"/>
    </request>
    <request name="commit">
      <arg name="serial" type="uint"/>
    </request>
    <request name="get_input_popup_surface">
      <arg name="id" type="new_id" interface="zwp_input_popup_surface_v2"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <request name="grab_keyboard">
      <arg name="keyboard" type="new_id" interface="zwp_input_method_keyboard_grab_v2"/>
    </request>
    <request name="destroy" type="destructor"/>
    <event name="activate"/>
    <event name="deactivate"/>
    <event name="surrounding_text">
      <arg name="text" type="string"/>
      <arg name="cursor" type="uint"/>
      <arg name="anchor" type="uint"/>
    </event>
    <event name="text_change_cause">
      <arg name="cause" type="uint" enum="zwp_text_input_v3.change_cause"/>
    </event>
    <event name="content_type">
      <arg name="hint" type="uint" enum="zwp_text_input_v3.content_hint"/>
      <arg name="purpose" type="uint" enum="zwp_text_input_v3.content_purpose"/>
    </event>
    <event name="done"/>
    <event name="unavailable"/>
  </interface>

  <interface name="zwp_input_popup_surface_v2" version="1">
    <request name="destroy" type="destructor"/>
    <event name="text_input_rectangle">
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </event>
  </interface>

  <interface name="zwp_input_method_keyboard_grab_v2" version="1">
    <request name="release" type="destructor"/>
    <event name="keymap">
      <arg name="format" type="uint" enum="wl_keyboard.keymap_format"/>
      <arg name="fd" type="fd"/>
      <arg name="size" type="uint"/>
    </event>
    <event name="key">
      <arg name="serial" type="uint"/>
      <arg name="time" type="uint"/>
      <arg name="key" type="uint"/>
      <arg name="state" type="uint" enum="wl_keyboard.key_state"/>
    </event>
    <event name="modifiers">
      <arg name="serial" type="uint"/>
      <arg name="mods_depressed" type="uint"/>
      <arg name="mods_latched" type="uint"/>
      <arg name="mods_locked" type="uint"/>
      <arg name="group" type="uint"/>
    </event>
    <event name="repeat_info">
      <arg name="rate" type="int"/>
      <arg name="delay" type="int"/>
    </event>
  </interface>

  <interface name="zwp_input_method_manager_v2" version="1">
    <request name="get_input_method">
      <arg name="seat" type="object" interface="wl_seat"/>
      <arg name="input_method" type="new_id" interface="zwp_input_method_v2"/>
    </request>
    <request name="destroy" type="destructor"/>
  </interface>
</protocol>
