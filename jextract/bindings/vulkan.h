#include <vulkan/vulkan_core.h>
#include <vulkan/vulkan_wayland.h>
