<?xml version="1.0" encoding="UTF-8"?>
<protocol name="text_input_unstable_v3">
  <copyright>
    Copyright © 2012, 2013 Intel Corporation
    Copyright © 2015, 2016 Jan Arne Petersen
    Copyright © 2017, 2018 Red Hat, Inc.
    Copyright © 2018 Purism SPC
    SPDX-License-Identifier: HPND-sell-variant
  </copyright>

  <interface name="zwp_text_input_v3" version="2">
    <request name="destroy" type="destructor"/>
    <request name="enable"/>
    <request name="disable"/>
    <request name="set_surrounding_text">
      <arg name="text" type="string"/>
      <arg name="cursor" type="int"/>
      <arg name="anchor" type="int"/>
    </request>
    <request name="set_text_change_cause">
      <arg name="cause" type="uint" enum="change_cause"/>
    </request>
    <request name="set_content_type">
      <arg name="hint" type="uint" enum="content_hint"/>
      <arg name="purpose" type="uint" enum="content_purpose"/>
    </request>
    <request name="set_cursor_rectangle">
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </request>
    <request name="commit"/>
    <request name="set_available_actions" since="2">
      <arg name="available_actions" type="array">
        <?waylark array-of uint32 action?>
      </arg>
    </request>
    <request name="show_input_panel" since="2"/>
    <request name="hide_input_panel" since="2"/>
    <event name="enter">
      <arg name="surface" type="object" interface="wl_surface"/>
    </event>
    <event name="leave">
      <arg name="surface" type="object" interface="wl_surface"/>
    </event>
    <event name="preedit_string">
      <arg name="text" type="string" allow-null="true"/>
      <arg name="cursor_begin" type="int"/>
      <arg name="cursor_end" type="int"/>
    </event>
    <event name="commit_string">
      <arg name="text" type="string" allow-null="true"/>
    </event>
    <event name="delete_surrounding_text">
      <arg name="before_length" type="uint"/>
      <arg name="after_length" type="uint"/>
    </event>
    <event name="done">
      <arg name="serial" type="uint"/>
    </event>
    <event name="action" since="2">
      <arg name="action" type="uint" enum="action"/>
      <arg name="serial" type="uint"/>
    </event>
    <event name="language" since="2">
      <arg name="language" type="string"/>
    </event>
    <event name="preedit_hint" since="2">
      <arg name="start" type="uint"/>
      <arg name="end" type="uint"/>
      <arg name="hint" type="uint" enum="preedit_hint"/>
    </event>
    <enum name="change_cause">
      <entry name="input_method" value="0"/>
      <entry name="other" value="1"/>
    </enum>
    <enum name="content_hint" bitfield="true">
      <entry name="none" value="0x0"/>
      <entry name="completion" value="0x1"/>
      <entry name="spellcheck" value="0x2"/>
      <entry name="auto_capitalization" value="0x4"/>
      <entry name="lowercase" value="0x8"/>
      <entry name="uppercase" value="0x10"/>
      <entry name="titlecase" value="0x20"/>
      <entry name="hidden_text" value="0x40"/>
      <entry name="sensitive_data" value="0x80"/>
      <entry name="latin" value="0x100"/>
      <entry name="multiline" value="0x200"/>
      <entry name="on_screen_input_provided" value="0x400" since="2"/>
      <entry name="no_emoji" value="0x800" since="2"/>
      <entry name="preedit_shown" value="0x1000" since="2"/>
    </enum>
    <enum name="content_purpose">
      <entry name="normal" value="0"/>
      <entry name="alpha" value="1"/>
      <entry name="digits" value="2"/>
      <entry name="number" value="3"/>
      <entry name="phone" value="4"/>
      <entry name="url" value="5"/>
      <entry name="email" value="6"/>
      <entry name="name" value="7"/>
      <entry name="password" value="8"/>
      <entry name="pin" value="9"/>
      <entry name="date" value="10"/>
      <entry name="time" value="11"/>
      <entry name="datetime" value="12"/>
      <entry name="terminal" value="13"/>
    </enum>
    <enum name="error" since="2">
      <entry name="invalid_action" value="0"/>
    </enum>
    <enum name="action" since="2">
      <entry name="none" value="0"/>
      <entry name="submit" value="1"/>
    </enum>
    <enum name="preedit_hint">
      <entry name="whole" value="1"/>
      <entry name="selection" value="2"/>
      <entry name="prediction" value="3"/>
      <entry name="prefix" value="4"/>
      <entry name="suffix" value="5"/>
      <entry name="spelling_error" value="6"/>
      <entry name="compose_error" value="7"/>
    </enum>
  </interface>

  <interface name="zwp_text_input_manager_v3" version="2">
    <request name="destroy" type="destructor"/>
    <request name="get_text_input">
      <arg name="id" type="new_id" interface="zwp_text_input_v3"/>
      <arg name="seat" type="object" interface="wl_seat"/>
    </request>
  </interface>
</protocol>
