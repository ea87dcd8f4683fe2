<?xml version="1.0" encoding="UTF-8"?>
<protocol name="kde_lockscreen_overlay_v1">
  <copyright>
    Copyright 2022 Aleix Pol Gonzalez &lt;aleixpol@kde.org&gt;
    SPDX-License-Identifier: LGPL-2.1-or-later
  </copyright>

  <interface name="kde_lockscreen_overlay_v1" version="1">
    <request name="allow">
      <arg name="surface" type="object" interface="wl_surface"/>
    </request>
    <request name="destroy" type="destructor"/>
    <enum name="error">
      <entry name="invalid_surface_state" value="0"/>
    </enum>
  </interface>
</protocol>
