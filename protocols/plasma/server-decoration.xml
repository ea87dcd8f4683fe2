<?xml version="1.0" encoding="UTF-8"?>
<protocol name="server_decoration">
  <copyright>
    Copyright 2015 Martin Gräßlin
    SPDX-License-Identifier: LGPL-2.1-or-later
  </copyright>

  <interface name="org_kde_kwin_server_decoration_manager" version="1">
    <request name="create">
      <arg name="id" type="new_id" interface="org_kde_kwin_server_decoration"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <event name="default_mode">
      <arg name="mode" type="uint"/>
    </event>
    <enum name="mode">
      <entry name="None" value="0"/>
      <entry name="Client" value="1"/>
      <entry name="Server" value="2"/>
    </enum>
  </interface>

  <interface name="org_kde_kwin_server_decoration" version="1">
    <request name="release" type="destructor"/>
    <request name="request_mode">
      <arg name="mode" type="uint"/>
    </request>
    <event name="mode">
      <arg name="mode" type="uint"/>
    </event>
    <enum name="mode">
      <entry name="None" value="0"/>
      <entry name="Client" value="1"/>
      <entry name="Server" value="2"/>
    </enum>
  </interface>
</protocol>
