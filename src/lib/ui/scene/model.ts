/** All that the theatre shows, as plain data. */
export interface SceneModel {
	phase: 'day' | 'dusk' | 'night';
	/** Who is on stage besides the woodcutter and Maud, by cast id. */
	company: string[];
}
