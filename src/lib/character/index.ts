// What the layers above may ask of the woodcutter.
export { spendStamina, whyTooTired, whyUnable } from './being/able';
export { beingOf, isConscious, removeBeing, spawnBeing } from './being/beings';
export { applyEffect } from './being/effects';
export { kill } from './being/health';
export { strike } from './being/strike';
export { ingest, whyNotIngest } from './meters/ingest';
export { changeMeter, setMeter } from './meters/by-name';
export { attempt, chanceOf, mergeChallenges } from './skills/challenges';
export { awardXp } from './levels/levels';
export { earn } from './rewards/rewards';
export { practise, rankOf } from './skills/skills';
export { setStats, stat, statOf, type StatBlock } from './being/stats';
export { indulgeForm } from './forms/forms';
export { gainMight } from './might/system';
export { setState } from './states/states';
export { statusView } from './views/status';
