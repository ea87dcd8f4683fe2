<?xml version="1.0" encoding="UTF-8"?>
<protocol name="keystate">
  <copyright>
    Copyright 2019 Aleix Pol Gonzalez &lt;aleixpol@kde.org&gt;
    SPDX-License-Identifier: LGPL-2.1-or-later
  </copyright>

  <interface name="org_kde_kwin_keystate" version="5">
    <request name="fetchStates"/>
    <request name="destroy" type="destructor" since="4"/>
    <event name="stateChanged">
      <arg name="key" type="uint"/>
      <arg name="state" type="uint"/>
    </event>
    <enum name="key">
      <entry name="capslock" value="0"/>
      <entry name="numlock" value="1"/>
      <entry name="scrolllock" value="2"/>
      <entry name="alt" value="3" since="5"/>
      <entry name="control" value="4" since="5"/>
      <entry name="shift" value="5" since="5"/>
      <entry name="meta" value="6" since="5"/>
      <entry name="altgr" value="7" since="5"/>
    </enum>
    <enum name="state">
      <entry name="unlocked" value="0"/>
      <entry name="latched" value="1"/>
      <entry name="locked" value="2"/>
      <entry name="pressed" value="3" since="5"/>
    </enum>
  </interface>
</protocol>
