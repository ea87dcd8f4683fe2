<?xml version="1.0" encoding="UTF-8"?>
<protocol name="dpms">
  <copyright>
    Copyright 2015 Martin Gräßlin
    SPDX-License-Identifier: LGPL-2.1-or-later
  </copyright>

  <interface name="org_kde_kwin_dpms_manager" version="1">
    <request name="get">
      <arg name="id" type="new_id" interface="org_kde_kwin_dpms"/>
      <arg name="output" type="object" interface="wl_output"/>
    </request>
  </interface>

  <interface name="org_kde_kwin_dpms" version="1">
    <request name="set">
      <arg name="mode" type="uint"/>
    </request>
    <request name="release" type="destructor"/>
    <event name="supported">
      <arg name="supported" type="uint"/>
    </event>
    <event name="mode">
      <arg name="mode" type="uint"/>
    </event>
    <event name="done"/>
    <enum name="mode">
      <entry name="On" value="0"/>
      <entry name="Standby" value="1"/>
      <entry name="Suspend" value="2"/>
      <entry name="Off" value="3"/>
    </enum>
  </interface>
</protocol>
