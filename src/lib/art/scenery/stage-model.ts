/** What the player has made of the stage. */
export interface StageModel {
	/** Each is a shadow's picture, cut out and stood up. */
	flats: { shows: string; fine: boolean }[];
	/** The costume that was made for the woodcutter. */
	wears?: string;
	/** Visitors, by id. */
	audience: string[];
	/** The main story's jobs that have been done. */
	handiwork: string[];
	mended: string[];
}

/** The drawings for it are fetched only once there is something to draw. */
export function isBuiltOn(stage: StageModel | undefined): stage is StageModel {
	return Boolean(stage && stage.flats.length + stage.mended.length > 0);
}
