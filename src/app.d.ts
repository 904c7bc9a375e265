interface Navigator {
	/** Safari's own: true in an app that was added to the home screen. */
	readonly standalone?: boolean;
}

// The parts of the File System Access API that only Chromium has.
interface Window {
	showSaveFilePicker?(options: object): Promise<FileSystemFileHandle>;
	showOpenFilePicker?(options: object): Promise<FileSystemFileHandle[]>;
}

interface FileSystemHandle {
	queryPermission?(access: { mode: 'readwrite' }): Promise<PermissionState>;
	requestPermission?(access: { mode: 'readwrite' }): Promise<PermissionState>;
}
