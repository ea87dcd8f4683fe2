<?xml version="1.0" encoding="UTF-8"?>
<protocol name="hdcp_security_unstable_v1">
  <copyright>
    Copyright 2018 Collabora, Ltd.
    Copyright 2018 Intel Corporation
    SPDX-License-Identifier: MIT
  </copyright>

  <interface name="zwp_hdcp_secure_output_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="get_hdcp_security">
      <arg name="id" type="new_id" interface="zwp_hdcp_security_v1"/>
      <arg name="security" type="object" interface="zwp_security_v1"/>
    </request>
    <enum name="error">
      <entry name="implementation" value="0"/>
    </enum>
  </interface>

  <interface name="zwp_hdcp_security_v1" version="1">
    <request name="destroy" type="destructor"/>
    <request name="set_content_type">
      <arg name="content_type" type="uint" enum="content_type"/>
    </request>
    <enum name="content_type">
      <entry name="0" value="0"/>
      <entry name="1" value="1"/>
    </enum>
  </interface>
</protocol>
