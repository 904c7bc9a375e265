import type { BodyType } from '$lib/character/being/state';

/** One paper piece for each part, on a square of 120, back to front. Every figure faces the player or the right. */
export const FIGURES: Record<BodyType, Record<string, string>> = {
	humanoid: {
		rightLeg: 'M48 66h11l-2 22-1 18h-8l-1-19z',
		leftLeg: 'M72 66H61l2 22 1 18h8l1-19z',
		rightFoot: 'M48 107h8v9H39q0-5 9-9z',
		leftFoot: 'M72 107h-8v9h17q0-5-9-9z',
		rightArm: 'M45 27l1 13-5 10-4 14-7-2 3-16q5-15 12-19z',
		leftArm: 'M75 27l-1 13 5 10 4 14 7-2-3-16q-5-15-12-19z',
		rightHand: 'M30 63l7 2 1 7-3-1-2 6q-7 0-6-6z',
		leftHand: 'M90 63l-7 2-1 7 3-1 2 6q7 0 6-6z',
		torso: 'M46 27q14-5 28 0l-2 24 2 14H46l2-14z',
		head: 'M60 3c12 0 11 20 0 20S48 3 60 3z'
	},
	quadruped: {
		leftHindleg: 'M36 72h11l-3 14 3 18h-8l-4-18z',
		leftForeleg: 'M67 72h10l-2 15 1 17h-8V87z',
		tail: 'M21 48Q6 48 3 68q13-1 17-12z',
		torso: 'M21 52q2-13 20-12l27-3q16-2 22 13 2 18-12 24H36q-16-4-15-22z',
		rightHindleg: 'M21 64q14-4 16 9l-8 15 2 19h-9l-3-21z',
		rightForeleg: 'M78 66q9-6 12 2l-2 20 2 19h-9l-1-19z',
		head: 'M80 38l6-12-2-12 9 9q8-1 12 5l12 9q0 8-7 8l-13-1-6 7q-2-9-11-13z'
	},
	bird: {
		leftWing: 'M56 58q-6-26 4-46 4 8 4 15l5-6q4 20-1 39z',
		rightLeg: 'M50 88h4v17l8 5H46l4-5z',
		leftLeg: 'M63 87h4v16l10 5H62z',
		tail: 'M28 64L6 54l5 11-7 2 25 12z',
		torso: 'M29 63q26-12 54-3 12 12 0 22-28 14-53-3z',
		rightWing: 'M66 68Q34 76 16 28l11 5-2-12q31 14 41 47z',
		head: 'M78 58q8-10 5-27-1-14 11-13 6 1 8 6l13 5-14 3q-8 1-8 7 2 16-7 23z'
	}
};
