/** The bytes of GIF, MP4 and zip files, and pictures in few colours, for the command line and the browser alike. */
package org.arboretum.codec;
