<?xml version="1.0" encoding="UTF-8"?>
<protocol name="kde_output_device_v2">
  <copyright>
    Copyright 2008-2011 Kristian Høgsberg
    Copyright 2010-2011 Intel Corporation
    Copyright 2012-2013 Collabora, Ltd.
    Copyright 2015 Sebastian Kügler &lt;sebas@kde.org&gt;
    Copyright 2021 Méven Car &lt;meven.car@enioka.com&gt;
    SPDX-License-Identifier: MIT-CMU
  </copyright>

  <interface name="kde_output_device_registry_v2" version="26">
    <request name="stop" since="21"/>
    <event name="finished" type="destructor" since="21"/>
    <event name="output" since="21">
      <arg name="output" type="new_id" interface="kde_output_device_v2"/>
    </event>
    <enum name="error">
      <entry name="unsupported_version" value="0"/>
    </enum>
  </interface>

  <interface name="kde_output_device_v2" version="26">
    <request name="release" type="destructor" since="21"/>
    <event name="geometry">
      <arg name="x" type="int"/>
      <arg name="y" type="int"/>
      <arg name="physical_width" type="int"/>
      <arg name="physical_height" type="int"/>
      <arg name="subpixel" type="int"/>
      <arg name="make" type="string"/>
      <arg name="model" type="string"/>
      <arg name="transform" type="int"/>
    </event>
    <event name="current_mode">
      <arg name="mode" type="object" interface="kde_output_device_mode_v2"/>
    </event>
    <event name="mode">
      <arg name="mode" type="new_id" interface="kde_output_device_mode_v2"/>
    </event>
    <event name="done"/>
    <event name="scale">
      <arg name="factor" type="fixed"/>
    </event>
    <event name="edid">
      <arg name="raw" type="string"/>
    </event>
    <event name="enabled">
      <arg name="enabled" type="int"/>
    </event>
    <event name="uuid">
      <arg name="uuid" type="string"/>
    </event>
    <event name="serial_number">
      <arg name="serialNumber" type="string"/>
    </event>
    <event name="eisa_id">
      <arg name="eisaId" type="string"/>
    </event>
    <event name="capabilities">
      <arg name="flags" type="uint" enum="capability"/>
    </event>
    <event name="overscan">
      <arg name="overscan" type="uint"/>
    </event>
    <event name="vrr_policy">
      <arg name="vrr_policy" type="uint" enum="vrr_policy"/>
    </event>
    <event name="rgb_range">
      <arg name="rgb_range" type="uint" enum="rgb_range"/>
    </event>
    <event name="name" since="2">
      <arg name="name" type="string"/>
    </event>
    <event name="high_dynamic_range" since="3">
      <arg name="hdr_enabled" type="uint"/>
    </event>
    <event name="sdr_brightness" since="3">
      <arg name="sdr_brightness" type="uint"/>
    </event>
    <event name="wide_color_gamut" since="3">
      <arg name="wcg_enabled" type="uint"/>
    </event>
    <event name="auto_rotate_policy" since="4">
      <arg name="policy" type="uint" enum="auto_rotate_policy"/>
    </event>
    <event name="icc_profile_path" since="5">
      <arg name="profile_path" type="string"/>
    </event>
    <event name="brightness_metadata" since="6">
      <arg name="max_peak_brightness" type="uint"/>
      <arg name="max_frame_average_brightness" type="uint"/>
      <arg name="min_brightness" type="uint"/>
    </event>
    <event name="brightness_overrides" since="6">
      <arg name="max_peak_brightness" type="int"/>
      <arg name="max_average_brightness" type="int"/>
      <arg name="min_brightness" type="int"/>
    </event>
    <event name="sdr_gamut_wideness" since="6">
      <arg name="gamut_wideness" type="uint"/>
    </event>
    <event name="color_profile_source" since="7">
      <arg name="source" type="uint" enum="color_profile_source"/>
    </event>
    <event name="brightness" since="8">
      <arg name="brightness" type="uint"/>
    </event>
    <event name="color_power_tradeoff" since="10">
      <arg name="preference" type="uint" enum="color_power_tradeoff"/>
    </event>
    <event name="dimming" since="11">
      <arg name="multiplier" type="uint"/>
    </event>
    <event name="replication_source" since="13">
      <arg name="source" type="string"/>
    </event>
    <event name="ddc_ci_allowed" since="14">
      <arg name="allowed" type="uint"/>
    </event>
    <event name="max_bits_per_color" since="15">
      <arg name="max_bpc" type="uint"/>
    </event>
    <event name="max_bits_per_color_range" since="15">
      <arg name="min_value" type="uint"/>
      <arg name="max_value" type="uint"/>
    </event>
    <event name="automatic_max_bits_per_color_limit" since="15">
      <arg name="max_bpc_limit" type="uint"/>
    </event>
    <event name="edr_policy" since="16">
      <arg name="policy" type="uint" enum="edr_policy"/>
    </event>
    <event name="sharpness" since="17">
      <arg name="sharpness" type="uint"/>
    </event>
    <event name="priority" since="18">
      <arg name="priority" type="uint"/>
    </event>
    <event name="auto_brightness" since="20">
      <arg name="enabled" type="uint"/>
    </event>
    <event name="removed" since="21"/>
    <event name="hdr_icc_profile_path" since="22">
      <arg name="profile_path" type="string"/>
    </event>
    <event name="hdr_color_profile_source" since="22">
      <arg name="source" type="uint" enum="color_profile_source"/>
    </event>
    <event name="abm_level" since="23">
      <arg name="level" type="uint"/>
    </event>
    <enum name="subpixel">
      <entry name="unknown" value="0"/>
      <entry name="none" value="1"/>
      <entry name="horizontal_rgb" value="2"/>
      <entry name="horizontal_bgr" value="3"/>
      <entry name="vertical_rgb" value="4"/>
      <entry name="vertical_bgr" value="5"/>
    </enum>
    <enum name="transform">
      <entry name="normal" value="0"/>
      <entry name="90" value="1"/>
      <entry name="180" value="2"/>
      <entry name="270" value="3"/>
      <entry name="flipped" value="4"/>
      <entry name="flipped_90" value="5"/>
      <entry name="flipped_180" value="6"/>
      <entry name="flipped_270" value="7"/>
    </enum>
    <enum name="capability" bitfield="true">
      <entry name="overscan" value="0x1"/>
      <entry name="vrr" value="0x2"/>
      <entry name="rgb_range" value="0x4"/>
      <entry name="high_dynamic_range" value="0x8" since="3"/>
      <entry name="wide_color_gamut" value="0x10" since="3"/>
      <entry name="auto_rotate" value="0x20" since="4"/>
      <entry name="icc_profile" value="0x40" since="5"/>
      <entry name="brightness" value="0x80" since="9"/>
      <entry name="built_in_color" value="0x100" since="12"/>
      <entry name="ddc_ci" value="0x200" since="14"/>
      <entry name="max_bits_per_color" value="0x400" since="15"/>
      <entry name="edr" value="0x800" since="16"/>
      <entry name="sharpness" value="0x1000" since="17"/>
      <entry name="custom_modes" value="0x2000" since="18"/>
      <entry name="auto_brightness" value="0x4000" since="19"/>
      <entry name="hdr_icc_profile" value="0x8000" since="22"/>
      <entry name="abm_level" value="0x10000" since="23"/>
      <entry name="disable" value="0x20000" since="25"/>
    </enum>
    <enum name="vrr_policy">
      <entry name="never" value="0"/>
      <entry name="always" value="1"/>
      <entry name="automatic" value="2"/>
    </enum>
    <enum name="rgb_range">
      <entry name="automatic" value="0"/>
      <entry name="full" value="1"/>
      <entry name="limited" value="2"/>
    </enum>
    <enum name="auto_rotate_policy">
      <entry name="never" value="0"/>
      <entry name="in_tablet_mode" value="1"/>
      <entry name="always" value="2"/>
    </enum>
    <enum name="color_profile_source" since="7">
      <entry name="sRGB" value="0"/>
      <entry name="ICC" value="1"/>
      <entry name="EDID" value="2"/>
    </enum>
    <enum name="color_power_tradeoff">
      <entry name="efficiency" value="0"/>
      <entry name="accuracy" value="1"/>
    </enum>
    <enum name="edr_policy" since="16">
      <entry name="never" value="0"/>
      <entry name="always" value="1"/>
    </enum>
  </interface>

  <interface name="kde_output_device_mode_v2" version="26">
    <request name="release" type="destructor" since="26"/>
    <event name="size">
      <arg name="width" type="int"/>
      <arg name="height" type="int"/>
    </event>
    <event name="refresh">
      <arg name="refresh" type="int"/>
    </event>
    <event name="preferred"/>
    <event name="removed"/>
    <event name="flags" since="19">
      <arg name="flags" type="uint" enum="flags"/>
    </event>
    <event name="cvt" since="24">
      <arg name="dot_clock" type="uint"/>
      <arg name="hdisplay" type="uint"/>
      <arg name="hsync_start" type="uint"/>
      <arg name="hsync_end" type="uint"/>
      <arg name="htotal" type="uint"/>
      <arg name="hskew" type="uint"/>
      <arg name="vdisplay" type="uint"/>
      <arg name="vsync_start" type="uint"/>
      <arg name="vsync_end" type="uint"/>
      <arg name="vtotal" type="uint"/>
      <arg name="vscan" type="uint"/>
      <arg name="flags" type="uint"/>
    </event>
    <enum name="flags">
      <entry name="custom" value="0x1"/>
      <entry name="reduced_blanking" value="0x2" deprecated-since="24"/>
    </enum>
  </interface>
</protocol>
