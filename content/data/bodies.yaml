# `share` is a part's share of health and of hits. It comes off when a blow's overkill, times the damage
# type's `sever`, is more than its own `sever` times its health; 0 is never. `lost` is what losing it costs.
types:
  humanoid:
    torso: { name: Body, share: 0.3, sever: 0, vital: true, central: true }
    head: { name: Head, share: 0.1, sever: 1.5, vital: true }
    leftArm: { name: Left arm, share: 0.1, sever: 1, lost: { carry: 0.9 } }
    rightArm: { name: Right arm, share: 0.1, sever: 1, lost: { carry: 0.9 } }
    leftLeg: { name: Left leg, share: 0.1, sever: 1, lost: { travel_speed: 0.8 } }
    rightLeg: { name: Right leg, share: 0.1, sever: 1, lost: { travel_speed: 0.8 } }
    leftHand:
      { name: Left hand, share: 0.05, sever: 0.8, on: leftArm, wields: true, lost: { work_speed: 0.75 } }
    rightHand:
      { name: Right hand, share: 0.05, sever: 0.8, on: rightArm, wields: true, lost: { work_speed: 0.75 } }
    leftFoot: { name: Left foot, share: 0.05, sever: 0.8, on: leftLeg, lost: { travel_speed: 0.75 } }
    rightFoot: { name: Right foot, share: 0.05, sever: 0.8, on: rightLeg, lost: { travel_speed: 0.75 } }
  quadruped:
    torso: { name: Body, share: 0.4, sever: 0, vital: true, central: true }
    head: { name: Head, share: 0.15, sever: 1.5, vital: true }
    leftForeleg: { name: Left foreleg, share: 0.1, sever: 1, lost: { travel_speed: 0.8, damage: 0.85 } }
    rightForeleg: { name: Right foreleg, share: 0.1, sever: 1, lost: { travel_speed: 0.8, damage: 0.85 } }
    leftHindleg: { name: Left hind leg, share: 0.1, sever: 1, lost: { travel_speed: 0.7 } }
    rightHindleg: { name: Right hind leg, share: 0.1, sever: 1, lost: { travel_speed: 0.7 } }
    tail: { name: Tail, share: 0.05, sever: 0.8, lost: { evasion: -1 } }
  bird:
    torso: { name: Body, share: 0.4, sever: 0, vital: true, central: true }
    head: { name: Head, share: 0.1, sever: 1.5, vital: true }
    leftWing: { name: Left wing, share: 0.15, sever: 1, lost: { travel_speed: 0.6 } }
    rightWing: { name: Right wing, share: 0.15, sever: 1, lost: { travel_speed: 0.6 } }
    leftLeg: { name: Left leg, share: 0.05, sever: 0.8, lost: { travel_speed: 0.9 } }
    rightLeg: { name: Right leg, share: 0.05, sever: 0.8, lost: { travel_speed: 0.9 } }
    tail: { name: Tail feathers, share: 0.1, sever: 0.5, bloodless: true, lost: { evasion: -2 } }
damage:
  slashing: { sever: 1, bleed: 1 }
  piercing: { sever: 0.5, bleed: 1.2 }
  bludgeoning: { sever: 0.2, bleed: 0.5 }
  fire: { sever: 0.8, bleed: 0 }
  cold: { sever: 0.4, bleed: 0 }
  electric: { sever: 0, bleed: 0.3 }
# `from` is a share of maximum health. After `seconds` a wound is one degree better.
wounds:
  light: { from: 0.02, bleeds: 0.1, stress: 2, seconds: 20 }
  moderate: { from: 0.05, bleeds: 0.2, stress: 4, seconds: 15 }
  heavy: { from: 0.1, bleeds: 0.5, stress: 8, seconds: 15 }
  critical: { from: 0.2, bleeds: 1, stress: 15, seconds: 15 }
faint: { seconds: 5, harmAfter: 0.5 }
