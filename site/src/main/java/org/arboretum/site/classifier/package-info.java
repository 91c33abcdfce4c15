/** Runs ONNX classifiers and segmenters over pictures, and gathers their scores. */
package org.arboretum.site.classifier;
