<?xml version="1.0" encoding="UTF-8"?>
<protocol name="slide">
  <copyright>
    Copyright 2015 Martin Gräßlin
    Copyright 2015 Marco Martin
    SPDX-License-Identifier: LGPL-2.1-or-later
  </copyright>

  <interface name="org_kde_kwin_slide_manager" version="1">
    <request name="create">
      <arg name="id" type="new_id" interface="org_kde_kwin_slide"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <request name="unset">
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
  </interface>

  <interface name="org_kde_kwin_slide" version="1">
    <request name="commit"/>
    <request name="set_location">
      <arg name="location" type="uint"/>
    </request>
    <request name="set_offset">
      <arg name="offset" type="int"/>
    </request>
    <request name="release" type="destructor"/>
    <enum name="location">
      <entry name="left" value="0"/>
      <entry name="top" value="1"/>
      <entry name="right" value="2"/>
      <entry name="bottom" value="3"/>
    </enum>
  </interface>
</protocol>
