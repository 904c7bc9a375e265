# Stories told a stage at a time, over real days. Rehearse has a Thread tool that jumps to any stage.
left_boot:
  title: The left boot
  aside: true
  stages:
    - tells: left_boot.found
      call: There is something on the path.
    - tells: left_boot.claimed
      after: 2
      needs: has.BERRY >= 3
      asks: Find three berries to leave in the boot.
      call: The boot may be called for.
