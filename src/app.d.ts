interface Navigator {
	/** Safari's own: true in an app that was added to the home screen. */
	readonly standalone?: boolean;
}
