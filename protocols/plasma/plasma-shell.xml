<?xml version="1.0" encoding="UTF-8"?>
<protocol name="plasma_shell">
  <copyright>
    Copyright 2013-2014 Pier Luigi Fiorini
    SPDX-License-Identifier: LGPL-2.1-or-later
  </copyright>

  <interface name="org_kde_plasma_shell" version="8">
    <request name="get_surface">
      <arg name="id" type="new_id" interface="org_kde_plasma_surface"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
  </interface>

  <interface name="org_kde_plasma_surface" version="8">
    <request name="destroy" type="destructor"/>
    <request name="set_output">
      <arg name="output" type="object" interface="wl_output"/>
    </request>
    <request name="set_position">
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
    </request>
    <request name="set_role">
      <arg name="role" type="uint"/>
    </request>
    <request name="set_panel_behavior">
      <arg name="flag" type="uint"/>
    </request>
    <request name="set_skip_taskbar" since="2">
      <arg name="skip" type="uint"/>
    </request>
    <request name="panel_auto_hide_hide" since="4"/>
    <request name="panel_auto_hide_show" since="4"/>
    <request name="set_panel_takes_focus" since="4">
      <arg name="takes_focus" type="uint"/>
    </request>
    <request name="set_skip_switcher" since="5">
      <arg name="skip" type="uint"/>
    </request>
    <request name="open_under_cursor" since="7"/>
    <event name="auto_hidden_panel_hidden" since="4"/>
    <event name="auto_hidden_panel_shown" since="4"/>
    <enum name="role">
      <entry name="normal" value="0"/>
      <entry name="desktop" value="1"/>
      <entry name="panel" value="2"/>
      <entry name="onscreendisplay" value="3"/>
      <entry name="notification" value="4"/>
      <entry name="tooltip" value="5"/>
      <entry name="criticalnotification" value="6" since="6"/>
      <entry name="appletpopup" value="7" since="8"/>
    </enum>
    <enum name="panel_behavior">
      <entry name="always_visible" value="1"/>
      <entry name="auto_hide" value="2"/>
      <entry name="windows_can_cover" value="3"/>
      <entry name="windows_go_below" value="4"/>
    </enum>
    <enum name="error" since="4">
      <entry name="panel_not_auto_hide" value="0"/>
    </enum>
  </interface>
</protocol>
