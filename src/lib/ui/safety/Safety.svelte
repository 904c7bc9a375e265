<!-- Notices about the stored game. -->
