import type { CampModel } from '../camp/model';
import type { Piece } from '../paper/piece';
import type { StageModel } from '../scenery/stage-model';
import type { TimeOfYear } from '../seasons/time-of-year';
import type { Mood } from '../puppets/maud';
import type { Build } from '../puppets/woodcutter';

export type Shape = 'human' | 'asleep' | 'ghost' | 'beaver' | 'moose' | 'goose';

/** The files of puppets and scenery that are fetched apart from the valley itself. */
export type ArtFile =
	| 'beasts'
	| 'buildings'
	| 'callings'
	| 'cast'
	| 'costumes'
	| 'creatures'
	| 'ferry'
	| 'landmarks'
	| 'stage'
	| 'visitors';
/** Finds a drawing in one of them, if it has arrived. */
export type Fetch = (file: ArtFile, id: string) => Piece | undefined;

/** All that the picture of the valley shows, as plain data. */
export interface SceneModel {
	/** From 0 to 1 through the day, to 2 through dusk and to 3 through the night. */
	hour: number;
	/** How far the moon is through its month: new at 0 and 1, full at 0.5. */
	moon: number;
	raining: boolean;
	timeOfYear: TimeOfYear;
	terrain: string;
	/** A named place's id, or `wild`. */
	place: string;
	placeName: string;
	/** Decides where each tree and hill stands. */
	seed: number;
	fire: 'none' | 'out' | 'low' | 'lit';
	/** Whether trees grow here, and whether one is left to cut. */
	timber: 'none' | 'felled' | 'standing';
	buildings: { id: string; name: string; finished: boolean }[];
	/** Only at the camp. */
	camp?: CampModel;
	/** Only at the stage. */
	stage?: StageModel;
	/** `speaks` is the member of the cast whose lines are theirs. */
	visitor?: { id: string; name: string; speaks?: string };
	/** Who has a haft from the player's tree. */
	newHaft?: string;
	shape: Shape;
	build: Build;
	/** The woodcutter is on fire. */
	alight: boolean;
	/** The job in hand, or `nothing`. */
	doing: string;
	/** On a journey, how long the woodcutter is in this view. */
	stepSeconds?: number;
	/** On a journey, how the next view will differ, so that it can be prepared. */
	next?: Pick<SceneModel, 'terrain' | 'place' | 'seed' | 'doing' | 'stepSeconds'>;
	axe: 'hand' | 'back' | 'ground' | 'away';
	/** Some ordinary axe is in hand. */
	otherAxe: boolean;
	/** None once it has become an ordinary axe. */
	mood: Mood | undefined;
	/** Who is here besides the woodcutter and Maud. */
	company: { id: string; name: string; stands?: 'apart' | 'beside'; hops?: boolean }[];
	creatures: { id: string; kind: string; name: string }[];
	/** What lies on the ground, story items first. Members of the cast are figures, and not among it. */
	lying: { id: string; name: string; quantity: number }[];
	/** The woodcutter's class, and then its evolution. */
	calling: { id: string; name: string }[];
	/** The part whose costume the woodcutter is wearing. */
	costume: string | undefined;
	/** The stage's curtain lies where it fell until someone performs. */
	curtainHung: boolean;
	/** By body. */
	speaking: string[];
}
