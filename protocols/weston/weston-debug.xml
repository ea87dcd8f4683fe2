<?xml version="1.0" encoding="UTF-8"?>
<protocol name="weston_debug">
  <copyright>
    Copyright © 2017 Pekka Paalanen pq@iki.fi
    Copyright © 2018 Zodiac Inflight Innovations
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="weston_debug_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="subscribe">
      <arg name="name" type="string"/>
      <arg name="streamfd" type="fd"/>
      <arg name="stream" type="new_id" interface="weston_debug_stream_v1"/>
    </request>
    <event name="available">
      <arg name="name" type="string"/>
      <arg name="description" type="string" allow-null="true"/>
    </event>
  </interface>

  <interface name="weston_debug_stream_v1" version="1">
    <request name="destroy" type="destructor"/>
    <event name="complete"/>
    <event name="failure">
      <arg name="message" type="string" allow-null="true"/>
    </event>
  </interface>
</protocol>
