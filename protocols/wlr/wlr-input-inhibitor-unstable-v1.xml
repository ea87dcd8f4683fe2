<?xml version="1.0" encoding="UTF-8"?>
<protocol name="wlr_input_inhibit_unstable_v1">
  <copyright>
    Copyright © 2018 Drew DeVault
    SPDX-License-Identifier: HPND-sell-variant
  </copyright>

  <interface name="zwlr_input_inhibit_manager_v1" version="1">
    <request name="get_inhibitor">
      <arg name="id" type="new_id" interface="zwlr_input_inhibitor_v1"/>
    </request>
    <enum name="error">
      <entry name="already_inhibited" value="0"/>
    </enum>
  </interface>

  <interface name="zwlr_input_inhibitor_v1" version="1">
    <request name="destroy" type="destructor"/>
  </interface>
</protocol>
