# The player has it once `when` holds, and can hang it on their tree.
spare_lamp:
  name: Corporation lamp
  from: The inspector condemned it, and looked the other way.
  when: befriended.lamp_inspector
  picture: lamp.svg
