<?xml version="1.0" encoding="UTF-8"?>
<protocol name="server_decoration_palette">
  <copyright>
    Copyright 2017 David Edmundson
    SPDX-License-Identifier: LGPL-2.1-or-later
  </copyright>

  <interface name="org_kde_kwin_server_decoration_palette_manager" version="1">
    <request name="create">
      <arg name="id" type="new_id" interface="org_kde_kwin_server_decoration_palette"/>
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
  </interface>

  <interface name="org_kde_kwin_server_decoration_palette" version="1">
    <request name="set_palette">
      <arg name="palette" type="string"/>
    </request>
    <request name="release" type="destructor"/>
  </interface>
</protocol>
