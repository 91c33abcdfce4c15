/** The bytes of GIF and MP4 files, and pictures in few colours, for the command line and the browser alike. */
package org.arboretum.codec;
